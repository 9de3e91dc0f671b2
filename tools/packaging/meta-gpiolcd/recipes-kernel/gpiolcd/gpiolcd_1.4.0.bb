# SPDX-License-Identifier: GPL-2.0
SUMMARY = "lcdctl, overlays and start-up files for HD44780-compatible character displays"

require gpiolcd.inc

DEPENDS = "dtc-native ncurses-native"

inherit bash-completion deploy update-rc.d useradd

PACKAGECONFIG ??= "fribidi"
PACKAGECONFIG[fribidi] = "FRIBIDI=yes,FRIBIDI=no,fribidi"

def gpiolcd_startup(d):
    if d.getVar('VIRTUAL-RUNTIME_init_manager') == 'systemd':
        return 'systemd'
    if d.getVar('VIRTUAL-RUNTIME_dev_manager') in ('udev', 'eudev', 'systemd', None):
        return 'udev'
    return 'sysv'

GPIOLCD_STARTUP = "${@gpiolcd_startup(d)}"

# The Python package has a recipe of its own, so that this one needs no Python.
EXTRA_OEMAKE = "${PACKAGECONFIG_CONFARGS} PREFIX=${prefix} sysconfdir=${sysconfdir} pythondir= \
    STARTUP=${GPIOLCD_STARTUP} udevrulesdir=${nonarch_base_libdir}/udev/rules.d \
    systemdunitdir=${systemd_system_unitdir}"

do_compile() {
    oe_runmake lcdctl overlays
}

do_install() {
    oe_runmake install-tools DESTDIR=${D}

    # The update-rc.d class acts only with sysvinit, but BusyBox's init runs rcS.d as well.
    if [ ${GPIOLCD_STARTUP} = sysv ] &&
       ${@bb.utils.contains('DISTRO_FEATURES', 'sysvinit', 'false', 'true', d)}; then
        install -d ${D}${sysconfdir}/rcS.d
        ln -s ../init.d/gpiolcd ${D}${sysconfdir}/rcS.d/S${GPIOLCD_START_ORDER}gpiolcd
    fi
}

do_deploy() {
    install -D -m 0644 -t ${DEPLOYDIR}/gpiolcd ${B}/.build/overlays/*.dtbo
}
addtask deploy after do_compile before do_build

# The overlays are deployed to a folder that belongs to one machine.
PACKAGE_ARCH = "${MACHINE_ARCH}"

USERADD_PACKAGES = "${PN}"
GROUPADD_PARAM:${PN} = "--system gpio"

# With udev, its rules start the displays, and there is no init script.
INHIBIT_UPDATERCD_BBCLASS = "${@'' if d.getVar('GPIOLCD_STARTUP') == 'sysv' else '1'}"
INITSCRIPT_NAME = "gpiolcd"
INITSCRIPT_PARAMS = "start ${GPIOLCD_START_ORDER} S ."
GPIOLCD_START_ORDER = "45"

# busybox-mdev owns the one file that mdev reads.
GPIOLCD_MDEV = "${@'busybox-mdev' if d.getVar('VIRTUAL-RUNTIME_dev_manager') == 'busybox-mdev' else ''}"

pkg_postinst:${PN}() {
    [ -z "${GPIOLCD_MDEV}" ] || $D${nonarch_libdir}/gpiolcd/mdev-rules add $D${sysconfdir}/mdev.conf
}

pkg_prerm:${PN}() {
    [ -z "${GPIOLCD_MDEV}" ] || $D${nonarch_libdir}/gpiolcd/mdev-rules remove $D${sysconfdir}/mdev.conf
}

FILES:${PN} += "${nonarch_libdir}/gpiolcd ${datadir}/terminfo ${systemd_system_unitdir} \
    ${systemd_system_unitdir}-preset"
RDEPENDS:${PN} += "${GPIOLCD_MDEV}"
RRECOMMENDS:${PN} += "gpiolcd-module kernel-module-configfs kernel-module-i2c-dev"
