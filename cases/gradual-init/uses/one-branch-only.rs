//@ spec: gradual-init
//@ check-fail
// A field can be used only if every path has assigned it.
struct Form { age: u8, score: u8 }

fn fill(marked: bool) -> Form {
    let form: Form;
    form.age = 30;
    if marked { form.score = 1; }
    form //~ ERROR gradual-init.use.whole
}

fn main() { fill(true); }
