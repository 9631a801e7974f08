//@ spec: rfc3683
//@ check-fail
// Each field of a `#[default]` tuple variant must implement `Default`.
#[derive(Default)]
enum Route {
    #[default]
    Computed(fn() -> u8), //~ ERROR rfc3683.fields.default
}

fn main() {}
