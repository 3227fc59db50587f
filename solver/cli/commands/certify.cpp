#include "solver/cli/command.hpp"
