//@ spec: rfc3683
//@ check-fail
// In a tuple variant as well.
#[derive(Default)]
enum Route {
    #[default]
    Computed(fn() -> u8), //~ ERROR rfc3683.fields.default
}

fn main() {}
