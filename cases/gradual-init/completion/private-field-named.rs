//@ spec: gradual-init
//@ check-fail
// A private field cannot be assigned from outside.
mod bank { pub struct Account { pub number: u8, balance: u8 } }

fn main() {
    let account: bank::Account;
    account.number = 1;
    account.balance = 99; //~ ERROR stable.field.privacy
}
