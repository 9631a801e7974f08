//@ spec: rfc3683
//@ run-pass
// The positional fields of the `#[default]` variant take their types' defaults.
#[derive(Debug, Default)]
enum Route { Direct, #[default] Detour(u16, String) }

fn main() {
    println!("{:?}", Route::default());
}
