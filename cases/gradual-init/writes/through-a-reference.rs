//@ spec: gradual-init
//@ check-fail
// A field behind a reference is not the variable's own: the reference must be there first.
struct Score { home: u8 }

fn main() {
    let score: &mut Score;
    score.home = 1; //~ ERROR stable.init.definite
}
