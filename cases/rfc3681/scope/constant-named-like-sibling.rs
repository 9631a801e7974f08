//@ spec: rfc3681
//@ run-pass
// In a default, a name that is both a sibling field and a constant means the constant.
#[allow(non_upper_case_globals)]
const depth: u8 = 50;
struct Well { depth: u8 = 1, rope: u8 = depth }

fn main() {
    println!("{}", Well { .. }.rope);
}
