/* The words in which Reg16's steps are explained.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/explain.h"

extern const B32Wording reg16_wording;
