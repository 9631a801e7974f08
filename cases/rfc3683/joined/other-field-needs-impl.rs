//@ spec: rfc3681+rfc3683
//@ check-fail
// With RFC 3681, a field of the `#[default]` variant needs `Default` if it has no default.
struct Map;
#[derive(Default)]
enum Route {
    #[default]
    Planned {
        miles: u16 = 3,
        map: Map, //~ ERROR rfc3683.fields.default
    },
}

fn main() {}
