//@ spec: rfc3683
//@ check-fail
// Each field of a `#[default]` variant must implement `Default`, and the error is at the field.
struct Map;
#[derive(Default)]
enum Route {
    #[default]
    Planned {
        miles: u16,
        map: Map, //~ ERROR rfc3683.fields.default
    },
}

fn main() {}
