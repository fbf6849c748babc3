/* How B32 writes the statements of other assembly languages.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/common/dialect.h"

extern const B32Dialect b32_dialect;
