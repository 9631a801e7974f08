//@ spec: rfc3683
//@ run-pass
// A variant with nothing in its braces may be the `#[default]`.
#[derive(Debug, Default)]
enum Route { Long(u8), #[default] Direct {} }

fn main() {
    println!("{:?}", Route::default());
}
