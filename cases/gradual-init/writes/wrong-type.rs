//@ spec: gradual-init
//@ check-fail
// A value that initialises a field must have that field's type.
struct Score { home: u8 }

fn main() {
    let score: Score;
    score.home = "one"; //~ ERROR stable.type.agreement
}
