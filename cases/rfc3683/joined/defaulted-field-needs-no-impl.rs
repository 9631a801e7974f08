//@ spec: rfc3681+rfc3683
//@ run-pass
// A default wins, so only the other fields need `Default`.
#[derive(Debug)]
struct Map(u8);
#[derive(Debug, Default)]
enum Route { #[default] Planned { map: Map = Map(2), miles: u16 } }

fn main() {
    println!("{:?}", Route::default());
}
