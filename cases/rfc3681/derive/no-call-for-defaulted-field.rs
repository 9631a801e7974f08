//@ spec: rfc3681
//@ run-pass
// The derive calls `Default::default()` only for fields with no default, in declaration order.
struct Loud<const N: u8>;
impl<const N: u8> Default for Loud<N> {
    fn default() -> Self { println!("default {N}"); Loud }
}
#[derive(Default)]
struct Band { a: Loud<1>, b: Loud<2> = Loud, c: Loud<3> }

fn main() {
    let _ = Band::default();
}
