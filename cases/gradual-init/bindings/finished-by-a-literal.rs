//@ spec: gradual-init
//@ check-fail
// A field cannot be assigned without `mut` once a literal has made its variable whole.
struct Dial { level: u8 }

fn main() {
    let dial = Dial { level: 1 };
    dial.level = 2; //~ ERROR stable.mutability.place
}
