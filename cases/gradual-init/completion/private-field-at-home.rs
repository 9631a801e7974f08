//@ spec: gradual-init
//@ run-pass
//@ rule: gradual-init.complete.private
// A private field may be initialised by assignment in its own module.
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
