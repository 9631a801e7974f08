//@ spec: rfc3683
//@ run-pass
// The fields of variants that are not `#[default]` need not implement `Default`.
struct Map;
#[derive(Default)]
enum Route { Planned(Map), #[default] Guessed(u8) }

fn main() {
    println!("{}", matches!(Route::default(), Route::Guessed(0)));
}
