//@ spec: rfc3681+rfc3683
//@ check-fail
// They do need it.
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
