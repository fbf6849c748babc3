/* The error domain of everything below the window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/error.h"

G_DEFINE_QUARK (b32 - error - quark, b32_error)
