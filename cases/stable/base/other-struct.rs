//@ spec: stable
//@ check-fail
// Matching fields do not make a base.
struct Metric { size: u8, kind: u8 }
struct Imperial { size: u8, kind: u8 }

fn main() {
    let _ = Metric { size: 1, ..Imperial { size: 2, kind: 3 } }; //~ ERROR stable.base.type
}
