/* The words in which B32's steps are explained.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/explain.h"

extern const B32Wording b32_wording;
