/* The error domain of everything below the window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

#define B32_ERROR (b32_error_quark ())

typedef enum
{
  B32_ERROR_TOO_LARGE,
  B32_ERROR_NOT_A_PROGRAM,
  B32_ERROR_BAD_EXECUTABLE,
  B32_ERROR_BAD_VALUE,
  B32_ERROR_LOSSY_ENCODING,
} B32Error;

GQuark b32_error_quark (void);
