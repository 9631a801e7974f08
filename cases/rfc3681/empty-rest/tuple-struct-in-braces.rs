//@ spec: rfc3681
//@ check-fail
// A tuple struct can have no default, so it never takes `..`.
struct Id(u32);

fn main() {
    let _ = Id { 0: 5, .. }; //~ ERROR rfc3681.rest.no-defaults
}
