//@ spec: rfc3683
//@ run-pass
// A field that `cfg` removes from the `#[default]` variant need not implement `Default`.
struct Map;
#[derive(Debug, Default)]
enum Route { #[default] Guessed { #[cfg(any())] map: Map, miles: u8 } }

fn main() {
    println!("{:?}", Route::default());
}
