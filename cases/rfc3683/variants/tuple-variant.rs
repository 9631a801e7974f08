//@ spec: rfc3683
//@ run-pass
// Positional fields too.
#[derive(Debug, Default)]
enum Route { Direct, #[default] Detour(u16, String) }

fn main() {
    println!("{:?}", Route::default());
}
