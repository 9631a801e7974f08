//@ spec: rfc3683
//@ run-pass
// Unmarked variants may hold anything.
struct Map;
#[derive(Default)]
enum Route { Planned(Map), #[default] Guessed(u8) }

fn main() {
    println!("{}", matches!(Route::default(), Route::Guessed(0)));
}
