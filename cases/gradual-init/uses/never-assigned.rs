//@ spec: gradual-init
//@ check-fail
// A variable with no assignment at all is refused as it is today.
struct Form { age: u8 }

fn main() {
    let form: Form;
    drop(form); //~ ERROR stable.init.definite
}
