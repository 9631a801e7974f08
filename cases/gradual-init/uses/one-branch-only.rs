//@ spec: gradual-init
//@ check-fail
// Every path must have assigned the field.
struct Form { age: u8, score: u8 }

fn fill(marked: bool) -> Form {
    let form: Form;
    form.age = 30;
    if marked { form.score = 1; }
    form //~ ERROR gradual-init.use.whole
}

fn main() { fill(true); }
