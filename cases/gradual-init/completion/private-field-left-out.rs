//@ spec: gradual-init
//@ check-fail
// A private field cannot be left out when a struct is built field by field.
mod bank { pub struct Account { pub number: u8, balance: u8 } }

fn main() {
    let account: bank::Account; //~ ERROR gradual-init.complete.private
    account.number = 1;
}
