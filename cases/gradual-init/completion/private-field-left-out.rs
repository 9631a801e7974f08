//@ spec: gradual-init
//@ check-fail
// Nor can it be left out.
mod bank { pub struct Account { pub number: u8, balance: u8 } }

fn main() {
    let account: bank::Account; //~ ERROR gradual-init.complete.private
    account.number = 1;
}
