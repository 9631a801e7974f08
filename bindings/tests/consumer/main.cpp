#include <oracle/oracle.h>

#include <iostream>

int main() {
  const fieldspec::Program program{{.text = R"(
      struct Dial { notch: u8 = 7 }
      fn main() { println!("{}", Dial { .. }.notch) })"}};
  const fieldspec::Judgement judgement = fieldspec::Oracle().check(program);
  std::cout << to_string(judgement.verdict) << ' ' << judgement.output.value_or("");
}
