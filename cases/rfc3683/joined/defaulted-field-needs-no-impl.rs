//@ spec: rfc3681+rfc3683
//@ run-pass
// With RFC 3681, a field of the `#[default]` variant needs no `Default` if it has a default.
#[derive(Debug)]
struct Map(u8);
#[derive(Debug, Default)]
enum Route { #[default] Planned { map: Map = Map(2), miles: u16 } }

fn main() {
    println!("{:?}", Route::default());
}
