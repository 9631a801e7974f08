//@ spec: stable
//@ check-fail
// A base cannot be of another struct, even one with the same fields.
struct Metric { size: u8, kind: u8 }
struct Imperial { size: u8, kind: u8 }

fn main() {
    let _ = Metric { size: 1, ..Imperial { size: 2, kind: 3 } }; //~ ERROR stable.base.type
}
