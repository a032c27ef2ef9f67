// Two threads rename a file, and the second overtakes the first just as faults.c announces the first one's fault.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void *meet_fault(void *unused) {
    rename(getenv("FAULT_FOLDER"), getenv("FAULT_FOLDER"));
    return unused;
}

// Takes the place of the C library's, with which faults.c announces.
int dprintf(int fd, const char *text, ...) {
    static int calls;
    pthread_t second;
    if (calls++ == 0 && pthread_create(&second, NULL, meet_fault, NULL) == 0) pthread_join(second, NULL);
    return write(1, "overtaken", 9) + write(fd, text, strlen(text));
}

int main(void) { meet_fault(NULL); }
