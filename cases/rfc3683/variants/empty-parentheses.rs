//@ spec: rfc3683
//@ run-pass
// A variant with nothing in its parentheses may be the `#[default]`.
#[derive(Default)]
enum Route { Long(u8), #[default] Direct() }

fn main() {
    println!("{}", matches!(Route::default(), Route::Direct()));
}
