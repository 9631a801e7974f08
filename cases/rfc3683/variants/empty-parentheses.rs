//@ spec: rfc3683
//@ run-pass
// And one with nothing in its parentheses.
#[derive(Default)]
enum Route { Long(u8), #[default] Direct() }

fn main() {
    println!("{}", matches!(Route::default(), Route::Direct()));
}
