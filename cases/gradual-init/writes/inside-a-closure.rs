//@ spec: gradual-init
//@ check-fail
// A closure borrows the field that it assigns, so it cannot initialise one.
struct Score { home: u8, away: u8 }

fn main() {
    let mut score: Score;
    score.home = 1;
    let mut finish = || score.away = 2; //~ ERROR gradual-init.use.part
    finish();
}
