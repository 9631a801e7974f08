//@ spec: gradual-init
//@ check-fail
// Each field of an inner struct must be assigned too, at every depth.
struct Form { born: (u8, u16), score: u8 }

fn main() {
    let form: Form; //~ ERROR gradual-init.complete.every-field
    form.born.0 = 12;
    form.score = 1;
}
