//@ spec: gradual-init
//@ check-pass
// A variable that is never assigned or used is valid today, and stays so.
struct Form { age: u8 }

fn main() {
    let _form: Form;
}
