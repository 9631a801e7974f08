//@ spec: gradual-init
//@ check-fail
// Once one field is assigned, each field must be, even if nothing needs it.
struct Form { age: u8, score: u8 }

fn main() {
    let form: Form; //~ ERROR gradual-init.complete.every-field
    form.age = 30;
    println!("{}", form.age);
}
