//@ spec: rfc3683
//@ run-pass
// The derive fills the fields of the `#[default]` variant in declaration order.
struct Loud<const N: u8>;
impl<const N: u8> Default for Loud<N> {
    fn default() -> Self { println!("{N}"); Loud }
}
#[derive(Default)]
enum Route { Other(Loud<9>), #[default] Via { z: Loud<1>, a: Loud<2> } }

fn main() {
    let _ = Route::default();
}
