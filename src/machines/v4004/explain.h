/* The words in which V4004's steps are explained.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/explain.h"

extern const B32Wording v4004_wording;
