package org.whitneypic.engine.setup;

import java.util.Arrays;
import java.util.List;
import org.whitneypic.mesh.Mesh;

/** The material in each cell, in SI units. */
public final class Filling {
    private final Device device;
    private final List<Material> materials;

    /** Each cell's material by number, and the number after the last for vacuum. */
    private final int[] numbers;

    public Filling(Device device) {
        this.device = device;
        materials = device.materials();
        int[] found = new int[device.mesh().cellCount()];
        Arrays.fill(found, materials.size());
        for (int i = materials.size() - 1; i >= 0; i--) {
            int number = i;
            materials.get(i).cells().members().forEach(cell -> found[cell] = number);
        }
        numbers = found;
    }

    public Mesh mesh() {
        return device.mesh();
    }

    public Device device() {
        return device;
    }

    private boolean isVacuum(int cell) {
        return numbers[cell] == materials.size();
    }

    public double permittivity(int cell) {
        return Constants.EPS0
                * (isVacuum(cell) ? 1 : materials.get(numbers[cell]).permittivity());
    }

    public double permeability(int cell) {
        return Constants.MU0
                * (isVacuum(cell) ? 1 : materials.get(numbers[cell]).permeability());
    }

    public double conductivity(int cell) {
        return isVacuum(cell) ? 0 : materials.get(numbers[cell]).conductivity();
    }

    public boolean absorbs(int cell) {
        return !isVacuum(cell) && materials.get(numbers[cell]).absorbs();
    }

    /** The number of a cell's material among those that absorb. */
    public int absorber(int cell) {
        int before = 0;
        for (int i = 0; i < numbers[cell]; i++) {
            before += materials.get(i).absorbs() ? 1 : 0;
        }
        return before;
    }

    public int absorberCount() {
        return (int) materials.stream().filter(Material::absorbs).count();
    }
}
