// SPDX-License-Identifier: GPL-2.0
/* Changes to files that hold through a power cut. */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "base/messages.h"
#include "base/util.h"

bool anything_changed;

static const char *folder_of(const char *path)
{
	return dirname(text_of("%s", path));
}

/* A new name is on the card only once its folder is. */
static void sync_name(const char *path)
{
	int fd = open(folder_of(path), O_RDONLY | O_DIRECTORY);

	/* EINVAL: this file system has nothing to sync. */
	if (fd < 0 || (fsync(fd) && errno != EINVAL))
		die_errno("cannot sync the folder of %s", path);
	close(fd);
}

/* With those above it, unless it is there. */
void make_folder(const char *path)
{
	if (!access(path, F_OK))
		return;
	if (errno == ENOENT)
		make_folder(folder_of(path));
	if (mkdir(path, 0755) && errno != EEXIST)
		die_errno("cannot make %s%s", path, errno == EACCES ? " without sudo" : "");
	sync_name(path);
}

/* Returns whether there was such a file. */
bool remove_file(const char *path)
{
	if (!unlink(path)) {
		sync_name(path);
		return true;
	}
	if (errno != ENOENT)
		die_errno("cannot remove %s%s", path, errno == EACCES ? " without sudo" : "");
	return false;
}

/* A power cut leaves either the old file or the new; once this returns, the new. */
void replace_file(const char *path, const char *content, size_t size)
{
	const char *target = realpath(path, NULL) ?: path, *draft = text_of("%s.new", target);
	struct stat old = { .st_mode = 0644 };
	int fd, error;

	stat(target, &old);
	fd = open(draft, O_WRONLY | O_CREAT | O_TRUNC, old.st_mode & 0777);
	if (fd < 0)
		die_errno("cannot write %s%s", path, errno == EACCES ? " without sudo" : "");

	/* A short write sets no errno. */
	errno = ENOSPC;
	if (write(fd, content, size) != size || fsync(fd) || close(fd) || rename(draft, target)) {
		error = errno;
		unlink(draft);
		errno = error;
		die_errno("cannot write %s", path);
	}
	sync_name(target);
}

/* Give a file that content, and return false if it had it. The first backup is kept for good. */
bool install_file(const char *path, const char *content, size_t size, bool keep_backup)
{
	const char *backup = text_of("%s.before-gpiolcd", path), *old;
	size_t old_size;

	old = read_file(path, &old_size);
	if (old && old_size == size && !memcmp(old, content, size))
		return false;

	make_folder(folder_of(path));
	if (old && keep_backup && access(backup, F_OK)) {
		replace_file(backup, old, old_size);
		printf("Kept the old %s as %s\n", strrchr(path, '/') + 1, backup);
	}
	replace_file(path, content, size);
	printf("Wrote %s\n", path);
	anything_changed = true;
	return true;
}
