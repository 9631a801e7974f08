//@ spec: gradual-init
//@ check-fail
// A method borrows the whole, whichever fields it reads.
struct Form { age: u8, score: u8 }
impl Form { fn age(&self) -> u8 { self.age } }

fn main() {
    let form: Form;
    form.age = 30;
    form.score = form.age(); //~ ERROR gradual-init.use.whole
}
