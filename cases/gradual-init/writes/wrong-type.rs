//@ spec: gradual-init
//@ check-fail
// The value must still have the field's type.
struct Score { home: u8 }

fn main() {
    let score: Score;
    score.home = "one"; //~ ERROR stable.type.agreement
}
