/* The .v4004 file: a word that gives a length, then that many bytes of memory.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/program.h"

GBytes *v4004_executable_write (const B32Program *program);
gboolean v4004_executable_read (B32Program *program, GBytes *bytes, GError **error);
