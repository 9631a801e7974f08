//@ spec: gradual-init
//@ run-pass
// In its own module it is like any other.
mod bank {
    pub struct Account { pub number: u8, balance: u8 }

    pub fn open() -> Account {
        let account: Account;
        account.number = 1;
        account.balance = 0;
        account
    }
}

fn main() {
    println!("{}", bank::open().number);
}
