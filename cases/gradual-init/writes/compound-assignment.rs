//@ spec: gradual-init
//@ check-fail
// `+=` reads the field, so it cannot be what initialises it.
struct Score { home: u8, away: u8 }

fn main() {
    let mut score: Score;
    score.home = 1;
    score.away += 1; //~ ERROR gradual-init.use.part
}
