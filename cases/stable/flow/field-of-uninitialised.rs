//@ spec: stable
//@ check-fail
// A field of an uninitialised struct cannot be assigned, because a struct is initialised whole.
struct Only { field: u8 }

fn main() {
    let only: Only;
    only.field = 1; //~ ERROR stable.init.whole
}
