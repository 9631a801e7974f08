// The parts of the HTML report. The scores, the departures, the matrix and the questions are
// written out; the page's script shows cases on demand, from `case_data`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/coverage.h"
#include "reports/html/element.h"
#include "reports/record.h"

namespace fieldspec::html {

struct Subject {
  const RunRecord* run;
  const Coverage* coverage;  // Null in the report of a run.
  std::vector<const Proposal*> proposals;
};

void add_scores(Element parent, const Subject& subject);
void add_departures(Element parent, const Subject& subject);
void add_matrix(Element parent, const Subject& subject);
void add_questions(Element parent, const Subject& subject);

// JSON, which only the script of the same page reads.
std::string case_data(const Subject& subject);

// The address within the page of a rule, and of one of its lists of cases.
std::string rule_link(std::string_view rule, std::string_view list = {});
std::string case_link(std::string_view id);

}  // namespace fieldspec::html
